# A four-point machine. Every figure here is a stand-in: measure and weigh your own.
id: four-point
name: Four-point machine
loading: four-point
stackHangs: shared # one hanger feeds both load points
armMm: 100 # from a support to its load point
hangerKg: 0.5
platesKg: [10, 10, 5, 2, 2, 1, 0.5, 0.2, 0.2, 0.1]
speedRpm: 3000
requireCommissioning: true
link:
  driver: native
  port: /dev/ttyACM0
