Flexible
Workcenter: Mill
  Release: 0
  Status: A
  Machine: Old
    Release: 0
    Batch: 1
  Machine: New
    Release: 2
    Speed: 2
