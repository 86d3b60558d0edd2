# Prints nothing until the specimen breaks; then a bare 1234, perhaps again and rising as the shaft coasts.
# The geometry is a stand-in: copy the link, and measure your own machine.
id: final-count
name: Final count only
loading: cantilever
armMm: 100
hangerKg: 0.25
platesKg: [5, 2, 2, 1, 0.5]
speedRpm: 2880
link:
  driver: reader
  port: /dev/ttyUSB0
  baud: 9600
  prints: final-count
  cycles: '^\s*(\d+)\s*$'
