# The four-point bench designed at UFRJ (Brandão, 2013): 0.75 kW, specimens of 6.4 mm.
id: ufrj
name: UFRJ four-point bench
loading: four-point
# Look at the machine, and replace "choose". The wrong answer doubles or halves every stress.
#   shared          one hanger feeds both load points     10 kg gives 381 MPa on 6.4 mm
#   whole-on-each   each load point carries the stack     10 kg gives 762 MPa on 6.4 mm
stackHangs: choose
armMm: 200
hangerKg: 0 # weigh yours
platesKg: [5, 3, 2, 2, 1]
maxLoadKg: 10
speedRpm: 3420
requireCommissioning: true
bearings:
  dynamicRatingN: 14000 # 61909
link:
  driver: native
  port: /dev/ttyACM0
