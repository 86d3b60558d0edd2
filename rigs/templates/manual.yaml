# A spring-loaded machine with a mechanical counter. Every figure here is a stand-in: use your own.
id: manual
name: Machine with a mechanical counter
loading: cantilever
armMm: 100
loadedBy: force
maxForceN: 300
speedRpm: 2800
link:
  driver: manual
  cyclesScale: 1 # 100 if the counter steps once in a hundred turns
  counterDigits: 8
