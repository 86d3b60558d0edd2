# Prints "Número de voltas: 1234" at every turn, from a signed 16-bit counter, and nothing at fracture.
# The geometry is a stand-in: copy the link, and measure your own machine.
id: line-per-turn
name: One line a turn
loading: cantilever
armMm: 100
hangerKg: 0.25
platesKg: [5, 2, 2, 1, 0.5]
speedRpm: 2880
link:
  driver: reader
  port: /dev/ttyUSB0
  baud: 9600
  cycles: 'mero de voltas: (-?\d+)\s*$' # begins after the accent, so any encoding matches
  counterBits: 16
  counterSigned: true
