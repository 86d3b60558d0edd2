# A cantilever machine. Every figure here is a stand-in: measure and weigh your own.
id: cantilever
name: Cantilever machine
loading: cantilever
armMm: 100 # from the load to the test section
hangerKg: 0.25
platesKg: [5, 2, 2, 1, 0.5, 0.2, 0.2, 0.1]
speedRpm: 2800
requireCommissioning: true
link:
  driver: native
  port: /dev/ttyACM0
