starframe.robot.Explain
starframe.robot.Reason
starframe.robot.Materialize
starframe.robot.Reduce
